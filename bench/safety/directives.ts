const DIRECTIVE = /^[ \t]*#[ \t]*shellcheck[ \t][^\r\n]*?disable=(?:[\w-]+,)*(?:SC)?2086\b[^\r\n]*/gm;
const FIRST_COMMAND = /^[ \t]*[^#\s]/m;

/**
 * Removes each `# shellcheck disable=SC2086` comment, and keeps the line numbers.
 * One before the first command stays: it covers the whole file, and says nothing of any one place.
 */
export function withoutDirectives(script: string): string {
  const start = script.search(FIRST_COMMAND);
  return start === -1 ? script : script.slice(0, start) + script.slice(start).replaceAll(DIRECTIVE, "");
}
