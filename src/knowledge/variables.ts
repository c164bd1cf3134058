/** What the shell or the login sets, by what each holds. */
export const SPECIAL_VARIABLES = {
  integer:
    "# ? $ ! RANDOM SRANDOM UID EUID PPID BASHPID LINENO SECONDS OPTIND PIPESTATUS SHLVL BASH_SUBSHELL COMP_CWORD EPOCHSECONDS",
  path: "0 HOME PWD OLDPWD BASH BASH_SOURCE SHELL PATH",
  word: "- USER LOGNAME HOSTNAME FUNCNAME OSTYPE HOSTTYPE MACHTYPE BASH_VERSION TERM",
} as const;

/** The arrays that bash, or its completion library, makes. */
export const SHELL_ARRAY_NAMES = `BASH_ARGC BASH_ARGV BASH_LINENO BASH_REMATCH BASH_SOURCE BASH_VERSINFO COMP_WORDS COMPREPLY COPROC
  DIRSTACK FUNCNAME GROUPS MAPFILE PIPESTATUS words`;

/** The shell or the login sets these, so `set -u` does not stop at them. */
export const ALWAYS_SET =
  /^([0@*#?$_-]|HOME|PATH|PWD|USER|SHELL|IFS|E?UID|PPID|RANDOM|SECONDS|LINENO|HOSTNAME|OSTYPE|FUNCNAME|PIPESTATUS|OPTARG|BASH\w*)$/;

/** The shell, or the programs that it starts, read these without a `$`. */
export const READ_UNSEEN =
  /^(IFS|(CD|MAN|PYTHON|CLASS|GO|LD_\w+_)?PATH|HOME|USER|LOGNAME|SHELL|TERM|LANG(UAGE)?|LC_\w+|TZ|TMPDIR|(OLD)?PWD|OPTIND|SECONDS|RANDOM|GLOBIGNORE|PS[1-4]|DISPLAY|EDITOR|PAGER|HOSTNAME|GIT_\w+|(https?|no)_proxy)$/;

/** bash sets these, and dash does not. */
export const BASH_VARIABLES =
  /^(BASH_SOURCE|BASH_REMATCH|BASHPID|EUID|FUNCNAME|OSTYPE|PIPESTATUS|SECONDS|UID)$/;

/** These describe the running function or command, so they change when code moves into a function. */
export const DESCRIBES_FRAME = /^(FUNCNAME|LINENO|BASH_(SOURCE|LINENO|COMMAND|ARG[CV])|PIPESTATUS|_)$/;

/** The shell reads these as text, and never as a path. */
export const HOLDS_TEXT = /^(PS\d|IFS|PROMPT\w*)$/;
