// What people call things. Each string is a list of lower-case words.

/**
 * What a name says of its value.
 * - `path`, `word`, `text`, `secret`: one word, which for `word` has no blanks. `list`, `glob`: several.
 * - `switch`: an option or a prefix that may be absent.
 * - `plural`: it only ends in "s", which is a doubt and no more.
 */
export type NameSense = "path" | "word" | "text" | "secret" | "list" | "glob" | "switch" | "plural";

/** `endings` also count glued on, as in `tmpdir` and `CFLAGS`. `words` must stand alone. The first row that fits wins. */
export const NAME_SENSES: readonly { sense: NameSense; endings: string; words: string }[] = [
  {
    sense: "list",
    endings:
      "flags opts options args arguments params parms parameters files dirs paths list libs names pids packages pkgs cmd command cmdline",
    words: `argv switches settings defines defs includes objs objects sources srcs targets deps mods modules hosts users items words
      cc cxx cpp ld fc ar make editor visual pager browser compiler launcher runner wrapper rest pair tuple row combo`,
  },
  { sense: "glob", endings: "glob pattern patterns wildcard", words: "pat mask" },
  {
    sense: "switch",
    endings: "flag option verbose quiet debug force dryrun sudo",
    words: "opt arg param extra extras switch silent dry run maybe",
  },
  {
    sense: "path",
    endings: "file dir directory folder path filename dirname basename fname fpath root home tarball logfile",
    words: `dest dst destination src tmp temp log conf config cfg script archive image img device dev mountpoint link lock socket sock
      location outfile output input out csv tsv json xml yaml txt pdf zip tgz iso repo workspace cache backup
      fn jar war pem crt cert fasta fastq fa fq gtf gff sam bam vcf bed wav mp3 mp4 png jpg html yml sql ini gz tar mnt disk partition`,
  },
  { sense: "secret", endings: "passwd password passphrase secret apikey", words: "pass pw psk" },
  { sense: "text", endings: "name", words: "title label message msg date timestamp subject" },
  {
    sense: "word",
    endings: "version url uri port user host pid branch token iface threads cpus ipaddr macaddr gateway",
    words: `id uid gid uuid ip addr address domain email key tag ver rev revision commit sha hash arch platform mode owner group
      count num number size index idx length len level timeout ext extension interface type status
      cores jobs seconds secs minutes days bytes retries
      region zone bucket namespace cluster account arn fqdn lang locale year month day seed epoch width height stage nj rc
      instance project db database container sample bridge gw mtu netmask mac vlan fd delay interval`,
  },
];

/** As a name's first word, these are the thing itself and the rest narrows it: `CFLAGS_ARCH`, `files_to_backup`. */
export const LEADING_LISTS = "flags opts options args files list";
/** As a last word, these overrule a leading list: `args_file`. */
export const NARROWING_ENDINGS = "file dir name count";
/** `extra_config` as often holds `-c file`, or nothing. */
export const LEADING_SWITCHES = "extra maybe optional additional with use";
export const LEADING_NUMBERS = "n num max min";
export const LEADING_PATHS = "file dir path";
/** Endings in "s" that make no plural. */
export const SINGULAR_ENDINGS = "ss us is os ics alias dns tls https fs ws cvs rcs abs sys res yes";

/** Words that make a literal a phrase and not a list: `my notes`, `dir with blanks`. */
export const PHRASE_WORDS = `my our your the a an with of and in for to is has some new old big good long final first two
  notes file files folder dir directory space spaces blank blanks report project photos music documents name words copy drive stuff
  hello world here there`;

/** No list of names has these words in these places. */
export const TITLE = /^([\w~./-]*\/)?((my|our|your|the|some)|\w+ (with|of))( [\w./-]+)+$/i;

/** Folders whose names start no phrase. */
export const SURE_FOLDERS = `src include lib libs bin sbin tests docs dist obj etc var usr scripts examples css js img
  node_modules vendor venv __pycache__ Desktop Documents Downloads Music Pictures Videos`;
/** Those that may: `test data`, `build output`. */
export const LIKELY_FOLDERS =
  "test doc build out share tmp logs home opt target public static assets coverage";

/** What a helper that ends the script is called. */
export const FATAL_FUNCTIONS = "die fatal abort bail panic usage";

/** Test frameworks run these before each test. */
export const SET_UP_FUNCTIONS =
  "setup set_up onetimesetup setup_file setup_suite before before_each beforeeach";

/** Words in the names of exit codes that a library defines: `EX_USAGE`, `STATE_OK`, `APP_ERR_CONFIG`. */
export const STATUS_WORDS = "err error success failure failed ok ex e state running";

/** What a counter or a flag starts as. */
export const STARTING_VALUE = /^(-?\d+|true|false|yes|no|y|n|on|off|none|unknown)$/i;

/** How the status of `exit` or `return` is spelled when it means success. */
export const SUCCESS_STATUS = /^(0|\$(\w+_)?(SUCCESS|OK|TRUE))$/;

/** How any other status is spelled when it means failure. */
export const FAILURE_STATUS = /^(\d+|\$(\w+_)?(E|ERR|ERROR|FAIL|FAILURE|FALSE)(_\w+)?)$/;

/** A long option that the table may lack, and whose value is a pattern: `--exclude-dir`. */
export const PATTERN_OPTION = /^--[\w-]*(clude|ignore|hide|glob|filter|pattern|match|name|wildcard)[\w-]*$/;

/** What a test framework calls the helper that replaces a command. */
export const MOCKING_FUNCTION = /fake|mock|stub/i;

/** Anywhere in a variable's name, these suggest a path that may start with `~`. */
export const NAMES_A_PATH = /dir|path|file|folder|home|dest|location/i;
