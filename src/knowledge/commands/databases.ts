import type { CommandTable } from "./schema.ts";

const HAS_ITS_WORK = { input: "none" } as const;
const MYSQL = { one: "-h -P -u --host --port --user", path: "-S --socket", attached: "-p" } as const;
const POSTGRES = "-h -p -U --host --port --username";

export const DATABASES: CommandTable = {
  "mysql mariadb": {
    takesInputAs: "syntax",
    takes: { ...MYSQL, one: `${MYSQL.one} -D -e --database --execute` },
    input: "data",
    with: { "-e --execute -V --version": HAS_ITS_WORK },
  },
  "mysqldump mysqladmin mysqlcheck mariadb-dump": { takes: MYSQL },
  psql: {
    takesInputAs: "syntax",
    takes: {
      one: `${POSTGRES} -c -d -v -F -P --command --dbname --set --pset`,
      path: "-f -o -L --file --output",
    },
    input: "data",
    prints: "lines",
    pads: true,
    with: {
      "-c -f -l -V --command --file --list --version": HAS_ITS_WORK,
      "-A --no-align --csv -P --pset": { pads: false },
    },
  },
  "pg_dump pg_restore": {
    takes: { one: `${POSTGRES} -d -F -j -n -t --dbname --format --jobs --schema --table`, path: "-f --file" },
  },
  "createdb dropdb createuser dropuser pg_isready": { takes: { one: POSTGRES } },
  pg_ctl: { takes: { path: "-D -l --pgdata --log", one: "-m -o -t" } },
  sqlplus: { style: "words", takesInputAs: "syntax", input: "data", prints: "lines", pads: true },
  sqlite3: { style: "words", takes: { one: "-separator -cmd", path: "-init" } },
  "redis-cli": { takes: { one: "-h -p -a -n -u --user --pass", path: "-s" } },
  "mongo mongosh mongodump mongorestore": {
    takes: { one: "-u --host --port --username --db --eval", path: "--out" },
  },
};
