import { expect, test } from "vitest";
import { changesWorld, destroys, inputOf } from "../../src/analysis/commands/conduct.ts";
import { invocationOf, sortOf } from "../../src/analysis/commands/invocation.ts";
import { Facts } from "../../src/analysis/facts.ts";
import { isMessage, readerOfOutput } from "../../src/analysis/roles/readers.ts";
import { Setting } from "../../src/analysis/setting.ts";
import { Trait, valuesOf } from "../../src/analysis/values/index.ts";
import { COMMANDS } from "../../src/knowledge/commands/index.ts";
import { parseScript } from "../../src/syntax/parse.ts";

const factsOf = (text) => new Facts(parseScript(text), new Setting({}));
const invocationIn = (text) => invocationOf(parseScript(text).nodes("Command")[0]);

const KINDS = [
  ["glob", Trait.Glob],
  ["list", Trait.List],
  ["padded", Trait.Padded],
  ["lines", Trait.Output],
  ["fields", Trait.Blanks],
  ["line", Trait.Line],
  ["path", Trait.Path],
  ["word", Trait.Item | Trait.Word | Trait.Integer],
];

test.each([
  ["ls", "list"],
  ["git ls-files", "list"],
  ["id", "list"],
  ["id -un", "word"],
  ["uname -m", "word"],
  ["uname -sm", "fields"],
  ["wc -l < f", "padded"],
  ["dirname a/b", "path"],
  ["dirname a/b c/d", "list"],
  ["sudo -u me git -C x rev-parse HEAD", "word"],
  ["docker ps -q", "list"],
  ["docker container ls -aq | head -n 1", "word"],
  ["docker run -d image", "word"],
  ["docker inspect -f '{{.State.Pid}}' web", "line"],
  ["docker inspect -f '{{range .Mounts}}{{.Source}} {{end}}' web", "lines"],
  ["kubectl get pods -o 'jsonpath={.items[*].metadata.name}'", "list"],
  ["kubectl get pod web -o jsonpath='{.status.podIP}'", "line"],
  ["git branch --show-current", "word"],
  ["git branch | grep -m1 '^\\*' | tr -d '*'", "padded"],
  ["git branch | grep -m1 '^\\*' | cut -c3-", "line"],
  ["git log -1 --format=%H", "word"],
  ["git log --format=%H", "lines"],
  ["git log -1 --format=%B", "lines"],
  ["git rev-parse --show-toplevel", "path"],
  ["git rev-parse HEAD main", "list"],
  ["git rev-list -n 1 v1", "word"],
  ["git config --get-all remote.origin.url", "list"],
  ["find . -name go.mod -print -quit", "line"],
  ["find . -name go.mod | head -1", "path"],
  ['basename "$0" .sh', "path"],
  ["basename -a a b", "list"],
  ["du -s dir | cut -f1", "word"],
  ["du -s * | cut -f1", "list"],
  ["df -P . | tail -1 | awk '{print $4}'", "word"],
  ["md5sum file", "fields"],
  ["md5sum file | cut -d' ' -f1", "word"],
  ["md5sum *.c | cut -d' ' -f1", "list"],
  ["stat -c %s file", "word"],
  ["stat -f %z file", "word"],
  ["stat -c '%s %Y' file", "fields"],
  ["stat -c %s a b", "list"],
  ["date +%Y-%m-%d", "word"],
  ["date +%-d", "word"],
  ["date +%_d", "padded"],
  ["date +%e", "padded"],
  ["date '+%F %T'", "fields"],
  ["date +%b%e", "fields"],
  ["hostname -s", "word"],
  ["hostname --all-ip-addresses", "list"],
  ["hostname -I | awk '{print $1}'", "word"],
  ["ps -o ppid= -p 1 | head -n 1", "padded"],
  ["ps -o ppid= -p 1 | head -n 1 | tr -d ' '", "word"],
  ["pgrep -n sshd", "word"],
  ["wc -l < f | tr -d ' '", "word"],
  ["wc -l f | awk '{print $1}'", "word"],
  ["grep -c x f", "word"],
  ["grep -c x *.c", "list"],
  ["grep x f", "lines"],
  ["grep -m1 x f", "line"],
  ["grep -m1 -r x .", "lines"],
  ["grep -m1 key f | cut -d= -f2", "padded"],
  ["echo a1b2 | grep -o '[0-9]'", "lines"],
  ["head -n 1 f | cut -d, -f2", "line"],
  ["head -n 1 f | cut -d' ' -f1", "word"],
  ["head -n 1 f | cut -d' ' -f1,3", "fields"],
  ["head -n 2 f | cut -d' ' -f1", "lines"],
  ["awk '{print $1}' f", "lines"],
  ["awk '{print $1; exit}' f", "word"],
  ["awk '/x/ {print $2; exit}' f", "line"],
  ["awk 'NR == 2 {print $1, $2}' f", "fields"],
  ["awk '{n += $1} END {print n}' f", "line"],
  ["awk 'END {for (k in seen) print k}' f", "lines"],
  ["awk '/exit}/ {print $1}' f", "lines"],
  ["echo a | awk '{print $1 \"*\"}'", "glob"],
  ["sed -n 3p f", "line"],
  ["sed -n 's/^v=//p' f", "lines"],
  ["sed -n '/^v/{s/v//;p;q}' f", "line"],
  ["echo \"$1\" | sed 's/x$/*/'", "glob"],
  ["echo \"$1\" | sed 's/.*x//'", "line"],
  ["echo \"$1\" | sed 's/,/ /g'", "list"],
  ["echo \"$1\" | sed 's/^/-f /'", "list"],
  ["echo \"$1\" | tr , '\\n'", "list"],
  ["echo \"$1\" | tr % '*'", "glob"],
  ["tr -dc a-z < /dev/urandom | head -c 8", "word"],
  ["ls | paste -sd,", "line"],
  ["ls | xargs", "list"],
  ["echo ' a ' | xargs", "line"],
  ["psql -t -c 'select 1'", "padded"],
  ["psql -tAc 'select 1'", "lines"],
  ["docker exec db psql -t -c 'select 1'", "padded"],
  ["sqlplus -s app @count.sql", "padded"],
  ["grep -m1 ^version f | sed 's/.*=//'", "padded"],
  ["jq -r .name f", "line"],
  ["jq -r '.a.b[0].id // empty' f", "line"],
  ["jq -r .tags f", "lines"],
  ["jq '.[]' f", "list"],
  ["jq -r '.[] | select(.n == 1) | .id' f", "lines"],
  ["jq -r '.a, .b' f", "lines"],
  ["jq -r '.a | join(\" \")' f", "list"],
  ["jq -r 'keys[]' f", "list"],
  ["jq '[.[] | .id] | length' f", "word"],
  ["jq -c '.[]' f | jq -r .id", "list"],
  ['for f in *; do echo "$f"; done', "list"],
  ['for f in *; do echo "$f"; break; done', "lines"],
  ['echo "$1" | sed "s/, */ /g"', "list"],
  ['git rev-parse "$1^@"', "list"],
  ['dirname "$@"', "list"],
  ["jq -r .id *.json", "lines"],
  ["cat a.json b.json | jq -r .id", "lines"],
  ["docker inspect -f '{{.Config.Env}}' web", "lines"],
  ["awk '{s = s \" \" $1} END {print s}' f", "list"],
  ["awk 'FNR == 1 {print $1}' a b", "lines"],
  ["awk '/a/; /b/ {print $1; exit}' f", "lines"],
  ['echo "$1" | awk \'{gsub(/,/, " "); print}\'', "list"],
  ['echo "$1" | awk \'{gsub("x", "*"); print $1}\'', "glob"],
  ["echo \"$1\" | sed 's/x/?/g'", "glob"],
  ["wc -l a b | awk '{print $1}'", "list"],
  ["realpath $(cat list)", "lines"],
  ["git log -1 --format=%P", "lines"],
  ["some-tool --help", "lines"],
])("%s prints: %s", (code, kind) => {
  const facts = factsOf(`x=$(${code})`);
  const value = valuesOf(facts).ofPart(facts.script.nodes("CommandExpansion")[0]);
  expect(KINDS.find(([, traits]) => value.has(traits))?.[0]).toBe(kind);
});

test.each([
  ["tar czf $x dir", "path"],
  ["tar cfC a.tar $x .", "path"],
  ["tar --exclude=$x -cf a.tar .", "pattern"],
  ["git clone -b $x url", "one"],
  ["git diff -b $x", "words"],
  ["grep -e a $x", "paths"],
  ["grep -A 1 $x file", "pattern"],
  ["sed $x 's/a/b/' file", "words"],
  ["jq --arg name value $x", "pattern"],
  ["cp a $x", "path"],
  ["cp -t dir a $x", "paths"],
  ["docker run -v $x image", "one"],
  ["docker rm -v $x", "words"],
  ["docker run $x debian:12 ls", "words"],
  ["ps -o pid= -p $x", "list"],
  ["diff -U $x a b", "one"],
  ["basename -a a $x", "path"],
  ["useradd $x name", "words"],
  ["useradd -m $x", "one"],
  ["mysql -pmenu $x", "words"],
  ["python -m tool -c $x", "words"],
  ["python $x run.py", "words"],
  ["ssh $x me@host ls", "words"],
  ["sed -i '' 's/a/b/' $x", "paths"],
  ["chmod -x $x", "paths"],
  ["ip link set dev $x up", "one"],
  ["make -j $x", "words"],
  ["sudo -u $x ls", "one"],
  ["ssh -p 22 host ls -l $x", "code"],
  ["find . -exec grep $x {} +", "pattern"],
])("in %s the variable is: %s, quoted or not", (code, sort) => {
  for (const text of [code, code.replace("$x", '"$x"')]) {
    const [command] = parseScript(text).nodes("Command");
    const word = command.args.find((each) => each.text.includes("$x"));
    expect(sortOf(word, invocationOf(command))).toBe(sort);
  }
});

test.each([
  ["cat", "data"],
  ["cat file", "none"],
  ["cat head - tail", "data"],
  ["dd if=/dev/zero", "none"],
  ["tar xf -", "data"],
  ["tar cf - dir", "none"],
  ["sudo -S ls", "data"],
  ["ssh host", "attached"],
  ["ssh host ls -n", "greedy"],
  ["ssh -oStrictHostKeyChecking=no host ls", "greedy"],
  ["sshpass -p x ssh -qn host ls", "none"],
  ["ffmpeg -i - out.mp4", "data"],
  ["docker run --rm -it image", "attached"],
  ["docker run image grep -i x", "none"],
  ["rm -i file", "prompt"],
])("%s reads its input: %s", (code, input) => {
  expect(inputOf(invocationIn(code))).toBe(input);
});

test.each([
  ["git log", "looks"],
  ["git push", "writes"],
  ["sed s/a/b/ f", "looks"],
  ["sed -i.bak s/a/b/ f", "destroys"],
  ["awk '{ print > $1 }'", "writes"],
  ["find . -delete", "destroys"],
  ["find . -exec rm {} ';'", "destroys"],
  ["xargs -0 sudo rm", "destroys"],
])("%s %s", (code, effect) => {
  const invocation = invocationIn(code);
  expect(destroys(invocation) ? "destroys" : changesWorld(invocation) ? "writes" : "looks").toBe(effect);
});

test.each([
  ["echo $x", "person"],
  ["echo $x >&2", "person"],
  ["echo $x 2>/dev/null > out", "file"],
  ["echo $x >> build.log", "person"],
  ['echo $x >> "$LOGFILE"', "person"],
  ["echo $x > login.sh", "file"],
  ["echo $x > CHANGELOG", "file"],
  ["echo $x > $log_dir/pid", "file"],
  ["echo $x | tee -a $ERROR_LOG", "person"],
  ["echo $x | tee run.log | sh", "program"],
  ["echo $x | sudo tee /etc/motd > /dev/null", "file"],
  ["echo $x | jq .id", "parser"],
  ["echo $x | awk '{print $2}'", "fields"],
  ["echo $x | awk -F, '{print $2}'", "pieces"],
  ["echo $x | sudo -S true", "parser"],
  ["echo $x | grep -qi error", "parser"],
  ["echo $x | grep -q '^error'", "program"],
  ["echo $x | grep -qv error", "program"],
  ["echo $x | jq -R .", "program"],
  ["echo $x | cut -d' ' -f2", "trimmer"],
  ["f() { echo got $x; }; g() { f; }; g", "person"],
  ["f() { echo got $x; }; g() { f; }; y=$(g)", "program"],
])("%s is read by a %s", (code, reader) => {
  const facts = factsOf(code);
  const [echo] = facts.script.commandsNamed("echo");
  expect(readerOfOutput(echo, facts)).toBe(reader);
  expect(isMessage(echo, facts)).toBe(reader === "person");
});

test.each([
  ['log() { date; echo "$1"; }; log "$x"', true],
  ['log() {\n# never eval this\necho "$1"; }; log "$x"', true],
  ['log() { echo "$1"; eval "$1"; }; log "$x"', false],
  ['debug() { test -n "$V" && "$@"; }; debug "$x"', false],
  ['bye() { echo "$1" >&2; exit 1; }; bye "$x"', true],
  ['LogPrint "$x"', true],
  ['log_and_run "$x"', false],
  ['./log.sh "$x"', false],
  ['save() { echo "$1" > state; }; save "$x"', false],
])("%j ends in a message: %s", (code, expected) => {
  const facts = factsOf(code);
  expect(isMessage(facts.script.nodes("Command").at(-1), facts)).toBe(expected);
});

test("no name has two entries, and no option takes two sorts of value", () => {
  const twice = [];
  const note = (names, where) =>
    twice.push(...names.filter((name, index) => names.indexOf(name) < index).map((name) => where + name));
  const check = (tables, where) => {
    const entries = tables.flatMap(Object.entries);
    note(
      entries.flatMap(([names]) => names.split(" ")),
      where,
    );
    for (const [names, { takes = {}, subcommands = {} }] of entries) {
      note(Object.values(takes).join(" ").match(/\S+/g) ?? [], `${where}${names} `);
      check([subcommands], `${where}${names} `);
    }
  };
  check(COMMANDS, "");
  expect(twice).toEqual([]);
});
