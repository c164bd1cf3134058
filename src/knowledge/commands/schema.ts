/**
 * What an operand, or an option's value, is for.
 * - `one`: a single word; `path`: a single path on this machine; `pattern`: a single word whose `*` is the command's own.
 * - `optional`: a single word that the command can do without (`exit`, `shift`).
 * - `paths`: one of any number of files; `words`: nothing is known.
 * - `code`: text for a shell to read, as after `sh -c` or the host of `ssh`.
 */
export type Sort = "one" | "path" | "pattern" | "optional" | "paths" | "words" | "code";

/**
 * More for the values of options.
 * - `number`: a single word that may have blanks before it.
 * - `list`: the words after the first may be more values, as in `ps -p 1 2`.
 * - `attached`: it may have none, and takes only one in its own word, as in `mysql -psecret`.
 * - `pair`: two single words, as in `jq --arg name value`.
 * - `command`: the words up to `;` or `+`, as in `find -exec`.
 */
export type ValueSort =
  | "one"
  | "path"
  | "pattern"
  | "code"
  | "number"
  | "list"
  | "attached"
  | "pair"
  | "command";

/**
 * What a command prints.
 * - One thing: a `path`, a `word`, an `integer`, or an integer with blanks before it (`padded`).
 * - One `line`. A `row` is one line with several fields, such as a sum and a name.
 * - `lines` and `rows`: text of any length.
 * - It is made to list things: one path on each line (`paths`), one other name on each line (`names`), or in any layout (`list`).
 * - `filter`: something made of its input.
 */
export type Output =
  | "nothing"
  | "path"
  | "word"
  | "integer"
  | "padded"
  | "line"
  | "row"
  | "lines"
  | "rows"
  | "paths"
  | "names"
  | "list"
  | "filter";

/** The small language in which a command's words say what it prints. `analysis/values` has a reader for each. */
export type Language = "echo" | "printf" | "expr" | "cut" | "paste" | "tr" | "sed" | "awk" | "jq";

/** A format that decides what is printed, as in `date +%F`. A format that fits none of the kinds gives one line. */
interface Format {
  /** Finds it in an argument, as its first group. */
  readonly given: RegExp;
  readonly lines?: RegExp;
  readonly padded?: RegExp;
  readonly word?: RegExp;
  readonly fields?: RegExp;
}

/**
 * How a command reads its standard input.
 * - `data`: it is what the command works on. `bare`: the same, but only when no file is named.
 * - `greedy`: it takes whatever is there, needed or not, as `ssh host uptime` does.
 * - `attached`: it hands the input to something that may want it. `prompt`: it asks the user.
 */
export type Input = "none" | "data" | "bare" | "greedy" | "attached" | "prompt";

/** What it does outside the shell. `edits`, `moves` and `deletes` are done to its files. The default is `writes`. */
type Effect = "looks" | "writes" | "edits" | "moves" | "deletes";

/** All that an option can change. */
export interface Behaviour {
  /** By position. The last entry repeats. */
  readonly operands?: readonly Sort[];
  /** The last of two or more operands is a single destination. */
  readonly destination?: boolean;
  /** It fails with fewer operands than this. */
  readonly needsOperands?: number;
  /** Its one path could as well be several, each with a line of output. */
  readonly takesMore?: boolean;
  /** It does something useful with no file named, so a vanishing operand may be meant. */
  readonly worksBare?: boolean;
  /** An empty operand does as little as a missing one. */
  readonly ignoresEmpty?: boolean;
  /** Its paths are mostly folders. */
  readonly opensFolders?: boolean;
  /** Its operands may name the members of an archive or a repository, and it matches a `*` in them itself. */
  readonly matchesOperands?: boolean;

  /** It stands for the command that follows its options and this many operands, as `sudo` does. */
  readonly runsAfter?: number | false;
  /** It starts the command that follows this many operands, in a way of its own: `xargs`, `docker exec`. */
  readonly launchesAfter?: number;
  /** It hands the command's words to a shell as one string, as `watch` and `sudo -i` do. */
  readonly joinsWords?: boolean;
  /** What it starts outlives the shell. */
  readonly detaches?: boolean;
  /** Its words may be read by another shell, user or machine, which expands a `~` or a `*` there. */
  readonly isRemote?: boolean;

  readonly prints?: Output;
  /** It prints that for each operand, or for each option. */
  readonly printsFor?: "operand" | "option" | false;
  /** An operand that looks like this stands for several: `a..b` for `git rev-parse`. */
  readonly pluralOperand?: RegExp;
  /** What it prints when it is given an operand, if that differs. */
  readonly printsOfOperands?: Output;
  readonly format?: Format | false;
  /** Its lines may start or end with blanks. */
  readonly pads?: boolean;
  /** It prints a form of its operand, as `dirname` does. */
  readonly printsOperand?: boolean;
  /** A filter that may print several lines for one. */
  readonly addsLines?: boolean;
  /** Why it may print nothing, as a clause: "is empty if the command is not found". */
  readonly mayFindNothing?: string;
  /** Finding nothing is an error that it reports, so only a script that hides its errors expects that. */
  readonly complains?: boolean;
  /** It prints where a command is found on PATH. */
  readonly findsCommand?: boolean;
  /** It can print code for `eval`, which sets only PATH and variables of the tool's own. */
  readonly printsSetUp?: boolean;
  /** All of its words come on one line. */
  readonly printsOneLine?: boolean;
  /** A NUL ends each name that it lists, and not a newline. */
  readonly endsWithNul?: boolean;
  /** It puts a heading above the names of each folder, when it is given several. */
  readonly headsFolders?: boolean;
  /** It puts a backslash before a blank in a name. */
  readonly printsEscaped?: boolean;
  /** It prints a string as JSON does, with its quotes. */
  readonly printsQuotes?: boolean;
  /** A filter that only picks or orders lines: `all` of them, those `matching`, or just `one`. */
  readonly keepsLines?: "all" | "matching" | "one" | false;
  /** It goes on until its pipe is closed. */
  readonly neverEnds?: boolean;

  readonly input?: Input;
  /** A file named `-` is its standard input. That is taken for granted where `input` is `bare`. */
  readonly readsDash?: boolean;
  /**
   * What its input is to it.
   * - `message`: it shows or logs it. `copy`: it passes it on, and writes it to its files.
   * - `syntax`: it parses it or takes it for a secret, so nobody squeezes its blanks on purpose. `count`: it counts, blanks included.
   */
  readonly takesInputAs?: "message" | "copy" | "syntax" | "count" | "text";
  /** How it acts otherwise on a file than on a pipe, as a clause: "waits at the end of a file". */
  readonly noticesFile?: string | false;
  readonly asksForTerminal?: boolean;
  /** No input makes it fail. */
  readonly cannotFail?: boolean;
  /** It picks processes by their parent. */
  readonly selectsByParent?: boolean;

  readonly effect?: Effect;
  /** It creates the files that it is given, so they exist afterwards. */
  readonly createsOperands?: boolean;
  /** It changes the shell's folder, options, traps or arguments, or anything else but a variable's value. */
  readonly changesShell?: boolean;
}

/** One command or subcommand. A subcommand has its command's behaviour, unless it says otherwise. */
export interface CommandTraits extends Behaviour {
  readonly builtin?: true;
  /** It is a shell like sh, which takes `-c CODE [NAME [ARGUMENT…]]`. */
  readonly isShell?: true;
  /** It runs other code in this shell, with the same function frame and arguments. */
  readonly runsCodeHere?: true;
  readonly language?: Language;
  /**
   * How options are spelled, if not as `-xvf file`, `-ffile` and `--file=file`.
   * - `words`: `-name` is one option. `tar`: the first word is a cluster, with or without its dash. `keys`: `if=file`.
   */
  readonly style?: "words" | "tar" | "keys";
  /** The options that take a value, by its sort: `{ path: "-f --file" }`. */
  readonly takes?: Readonly<Partial<Record<ValueSort, string>>>;
  /** Its operands come before its options, as in `find . -name x`. */
  readonly operandsLead?: true;
  /** After this many operands, a word with a dash is no option of this command. */
  readonly optionsEndAfter?: number;
  /** The words after the value of one of these options are not its own: `python -m venv -c`. */
  readonly endsOptions?: string;
  /** Words with no dash that one word must follow, as `dev` in `ip link set dev eth0`. */
  readonly keywords?: string;
  /** What some options change: `{ "-q --quiet": {…} }`. `-n=1` asks for a value too. Later entries win. */
  readonly with?: Readonly<Record<string, Behaviour>>;
  readonly subcommands?: CommandTable;
  /** The command's own options may follow a subcommand too. */
  readonly sharesOptions?: true;
  /** An operand that looks like this is really the first, and the expansions before it are options: `sed $how 's/a/b/'`. */
  readonly firstOperandLooks?: RegExp;
  /** The option that keeps it from reading its input. */
  readonly stopsReading?: string;
  /** It expands a `~` in a path that an option gives it. */
  readonly expandsTilde?: true;
  /** An operand may be `host:path`, in which the other host expands a pattern. */
  readonly takesHostPaths?: true;
  /** An argument that bash's builtin takes and dash's refuses. */
  readonly dashRefuses?: RegExp;
}

/** A key holds all the names that share an entry, with blanks between them. */
export type CommandTable = Readonly<Record<string, CommandTraits>>;
