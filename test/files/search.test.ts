import { expect, test } from "vitest";
import { SearchedRepository } from "../../src/files/search/index.ts";
import { numbered, Sandbox } from "../cli/sandbox.ts";

function project(count: number) {
  const box = new Sandbox({
    ...numbered(count, (index) => `everywhere; only_${index}; . lib/part-${index % 7}.sh\n`),
    Makefile: "all:\n\trare\n",
    "build/tracked.sh": "rare\n",
    "lib/helpers": "x=1; rare\n",
    "lib/near.sh": "rarer; un_rare\n",
    "lib/tool": "#!/usr/bin/perl\nrare\n",
    "notes.md": "rare\n",
  });
  box.commitAll();
  box.write(".gitignore", "build/\n");
  for (const name of ["build/ignored.sh", "untracked.sh"]) box.write(name, "rare\n");
  return box;
}

test.each([
  ["plain reading", 10, 0],
  ["git grep", 300, 0],
  ["the index", 300, 6],
])("a search by %s finds the shell files that hold a whole word", (_, count, earlierSearches) => {
  const box = project(count);
  const repository = new SearchedRepository({ path: box.folder, by: "git" });
  const search = (word: string, limit = 9) =>
    repository
      .filesMentioning(word, limit, () => ["only_3", "everywhere"])
      .map((path) => path.slice(box.folder.length + 1));
  for (let index = 0; index < earlierSearches; index++) expect(search(`absent${index}`)).toEqual([]);

  expect(search("rare")).toEqual(["Makefile", "build/tracked.sh", "lib/helpers", "untracked.sh"]);
  expect(["Makefile", "lib/helpers"].map((name) => repository.hostKindOf(box.path(name)))).toEqual([
    "make",
    undefined,
  ]);
  expect(search("only_3")).toEqual(["s003.sh"]);
  expect(search(`only_${count - 1}`)).toHaveLength(1);
  expect(search("everywhere", 2)).toEqual(["s000.sh", "s001.sh"]);
  expect(search("part-2.sh", 2)).toEqual(["s002.sh", "s009.sh"]);
  expect(repository.filesNamed("lib/helpers")).toEqual([box.path("lib/helpers")]);
  expect(repository.filesNamed("ib/helpers")).toEqual([]);
});

test("outside git, a script's own folder is searched only so deep, and a configuration's folder wholly", () => {
  const box = new Sandbox({ "a/b.sh": "word\n", "a/b/c/d/e.sh": "word\n", ".cache/f.sh": "word\n" });
  const found = (by: "folder" | "config") =>
    new SearchedRepository({ path: box.folder, by }).filesMentioning("word", 9, () => []);
  expect(found("folder")).toEqual([box.path("a/b.sh")]);
  expect(found("config")).toHaveLength(3);
  const isPartial = (path: string) => new SearchedRepository({ path, by: "folder" }).isPartial();
  expect([box.folder, box.path("a")].map(isPartial)).toEqual([true, false]);
});
