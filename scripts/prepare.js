// npm runs this on install. It works round two faults of npm's global installs.
import { execSync } from "node:child_process";
import { existsSync } from "node:fs";

const {
  npm_config_global: global,
  npm_config_install_links: copies,
  _PACOTE_NO_PREPARE_: fromGit,
} = process.env;
if (global === "true" && fromGit && copies !== "true") {
  console.error("Add --install-links: without it, npm links the command to a clone that it then deletes.");
  process.exit(1);
}

// A global install leaves out the devDependencies, and the build needs them.
if (!existsSync("node_modules/esbuild")) {
  const here = "--global=false --location=project --prefix .";
  execSync(`npm ci --include=dev --ignore-scripts ${here}`, { stdio: "inherit" });
}
execSync("npm run --silent build", { stdio: "inherit" });
