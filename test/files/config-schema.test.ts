import { toJsonSchema } from "@valibot/to-json-schema";
import { expect, test } from "vitest";
import { configSchema } from "../../src/files/config-schema.ts";

test("shellmend.schema.json says what shellmend checks (update it with `npx vitest run config-schema -u`)", async () => {
  const schema = { title: "shellmend.json", ...toJsonSchema(configSchema) };
  await expect(`${JSON.stringify(schema, null, 2)}\n`).toMatchFileSnapshot("../../shellmend.schema.json");
});
