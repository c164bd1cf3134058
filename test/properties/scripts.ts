import fc from "fast-check";

/** Some code, and the same code with the fix that its author meant. Most have no bug, and the two are equal. */
export interface Piece {
  script: string;
  meant: string;
}

const same = (script: string): Piece => ({ script, meant: script });

/** Fills each `%` of a template with a piece. */
function fill(template: string, ...pieces: Piece[]): Piece {
  const filled = (side: keyof Piece) => {
    const rest = [...pieces];
    return template.replaceAll("%", () => rest.shift()?.[side] ?? "");
  };
  return { script: filled("script"), meant: filled("meant") };
}

function joined(pieces: Piece[]): Piece {
  return fill(pieces.map(() => "%").join("\n"), ...pieces);
}

let serial = 0;
/** Each bug has variables of its own. `@` is a number that no other piece has. */
const bug = fc
  .constantFrom<[string, string]>(
    ['file@="my notes.txt"; show $file@', 'file@="my notes.txt"; show "$file@"'],
    ["for f@ in *.log; do show $f@; done", 'for f@ in *.log; do show "$f@"; done'],
    ['dir@="my dir"; show $dir@/x', 'dir@="my dir"; show "$dir@/x"'],
    ["e@=; [ -n $e@ ] && show set", 'e@=; [ -n "$e@" ] && show set'],
    [
      'n@=0; cat lines | while read -r l@; do n@=$((n@ + 1)); done; show "$n@"',
      'n@=0; while read -r l@; do n@=$((n@ + 1)); done < lines; show "$n@"',
    ],
    ['cmd@="show \\"a b\\""; $cmd@', 'show "a b"'],
    ["alias hi@='show hello'\nhi@ there", "show hello there"],
  )
  .map(([script, meant]): Piece => {
    const number = String(serial++);
    return { script: script.replaceAll("@", number), meant: meant.replaceAll("@", number) };
  });

/** A phrase joined to a path is a bug by its looks, so a script has either paths or phrases. */
function scriptsOf(withPaths: boolean): fc.Arbitrary<Piece> {
  // The names say nothing, so nothing shows that a split is an accident.
  const name = fc.constantFrom("p", "q", "r");
  const literal = fc.constantFrom(
    ...(withPaths ? [] : ['"a b"', '"my notes.txt"']),
    "a",
    "b.txt",
    "7",
    "d/e",
    "-v",
    '""',
    "''",
    '"-l -a"',
    '"a.h b.h"',
    '" a"',
    '" "',
    "'*.txt'",
    "*.txt",
    '"d/*"',
    "a:b",
    "'?.txt'",
    "$'a\\nb'",
    '"1 2 3"',
    "d/e:f",
    '"x=1 y=2"',
  );
  const expansion = fc
    .tuple(
      name,
      name,
      fc.constantFrom(
        "$N",
        "$N",
        "${N}",
        "${N:-z}",
        "${N:-$M}",
        "${N:+-f}",
        "${N#a}",
        "${N/a/}",
        "${N:0:1}",
        "$1",
        "$2",
        "$(echo $N)",
        '$(echo "$N")',
        "$(emit)",
      ),
    )
    .map(([n, m, form]) => form.replace("N", n).replace("M", m));
  const value = fc.oneof(
    literal,
    literal,
    expansion,
    fc.tuple(expansion, expansion).map(([a, b]) => (withPaths ? `"-o ${a} ${b}"` : `"${a} ${b}"`)),
    fc.tuple(expansion, expansion).map(([a, b]) => `${a}${b}`),
    expansion.map((part) => (withPaths ? `d/${part}` : `"${part} x"`)),
  );
  const word = fc.oneof(
    expansion,
    expansion,
    literal,
    expansion.map((part) => `"${part}"`),
    expansion.map((part) => (withPaths ? `d/${part}` : part)),
  );
  const words = fc.array(word, { maxLength: 3 }).map((list) => list.join(" "));
  const condition = fc.oneof(
    fc.constantFrom("true", "false", "[ $# -gt 1 ]"),
    fc.tuple(fc.constantFrom("-n", "-z"), name).map(([test, n]) => `[ ${test} "$${n}" ]`),
  );

  const simple = fc.oneof(
    { weight: 6, arbitrary: fc.tuple(name, value).map(([n, v]) => `${n}=${v}`) },
    { weight: 6, arbitrary: words.map((list) => `show ${list}`) },
    fc.tuple(name, value).map(([n, v]) => `${n}+=${v}`),
    fc.tuple(name, value).map(([n, v]) => `: "\${${n}:=${v.replaceAll(/['"]/g, "")}}"`),
    fc.tuple(condition, name, literal).map(([c, n, v]) => `${c} && ${n}=${v}`),
    fc.tuple(name, name, value).map(([a, b, v]) => `read -r ${a} ${b} <<< ${v}`),
    fc.tuple(name, value).map(([n, v]) => `printf -v ${n} %s ${v}`),
    name.map((n) => `unset ${n}`),
    words.map((list) => `set -- ${list}`),
    fc.constantFrom("shift", "IFS=:", "unset IFS", "IFS=$'\\n'"),
    expansion.map((part) => `echo ${part} | tr -d x`),
    fc
      .tuple(fc.constantFrom("a", "b.txt", '"-l -a"', "''", "'*.txt'"), name)
      .map(([v, n]) => `${n}s=(x ${v}); show \${${n}s[@]}`),
    // The other core transforms' patterns, none of which loses anything.
    literal.map((v) => `c="show -x"; c="$c "${v}; eval "$c"`),
    name.map((n) => `c2="show $${n}"; eval "$c2"`),
    fc.constant("c3='show $p'; p=late; eval \"$c3\""),
    fc.constant('cat lines | while read -r line; do show "$line"; done'),
    fc.constant("seq 2 | while read -r n; do cd d; done; ls"),
    fc.constant("seq 2 | while read -r n; do exit; done"),
    fc.constant('kept=1; seq 2 | while read -r kept; do :; done; show "$kept"'),
  );

  function block(depth: number, calls: string[]): fc.Arbitrary<Piece> {
    const plain = [{ weight: 8, arbitrary: simple.map(same) }];
    if (calls.length > 0)
      plain.push({
        weight: 2,
        arbitrary: fc.tuple(fc.constantFrom(...calls), words).map((call) => same(call.join(" "))),
      });
    const inner = depth > 0 ? block(depth - 1, calls) : undefined;
    const compound = inner && [
      fc.tuple(condition, inner, inner).map(([c, a, b]) => fill(`if ${c}; then\n%\nelse\n%\nfi`, a, b)),
      fc.tuple(condition, inner).map(([c, a]) => fill(`if ${c}; then\n%\nfi`, a)),
      fc.tuple(name, words, inner).map(([n, list, a]) => fill(`for ${n} in ${list}; do\n%\ndone`, a)),
      fc
        .tuple(inner, condition, inner)
        .map(([a, c, b]) => fill(`for i in 1 2; do\n%\n${c} && continue\n%\ndone`, a, b)),
      fc
        .tuple(name, inner, inner)
        .map(([n, a, b]) => fill(`case $${n} in\na*)\n%\n;;\n"")\n%\n;;\nesac`, a, b)),
      inner.map((a) => fill("(\n%\n)", a)),
    ];
    return fc
      .array(fc.oneof(...plain, ...(compound ?? [])), { minLength: 1, maxLength: depth > 1 ? 7 : 3 })
      .map(joined);
  }

  const functionBody = (calls: string[]) =>
    fc
      .tuple(fc.constantFrom(":", "local p", "local q=$1", 'local r="$2"'), block(1, calls))
      .map(([first, rest]) => fill(`${first}\n%`, rest));

  return fc
    .tuple(
      fc.array(bug, { maxLength: 2 }),
      literal,
      functionBody([]),
      functionBody(["f"]),
      literal,
      literal,
      literal,
      block(2, ["f", "g"]),
    )
    .map(([bugs, emitted, f, g, p, q, r, main]) => {
      const start = `p=${p} q=${q} r=${r}\nset -- one`;
      return fill(
        `#!/bin/bash\n%\nemit() { echo ${emitted}; }\nf() {\n%\n}\ng() {\n%\n}\n${start}\n%\nshow end\n`,
        joined(bugs),
        f,
        g,
        main,
      );
    });
}

/** Bash scripts in which every value is in sight. */
export const scripts = fc.oneof(scriptsOf(true), scriptsOf(false));
