// Names are matched in lower case, with `_` between their words.

/** A function with one of these words in its name shows a message. */
export const LOGGER_WORDS =
  /(^|_)(log(ger)?|info|debug|warn(ing)?|err(or)?|die|fail|fatal|abort|msg|message|say|trace|note|notice|verbose)($|_)/;

/** One with any of these may run something too: `run_or_die`, `log_and_exec`. */
export const RUNNER_WORDS = /run|exec|eval|(^|_)(and|or|on|if)_/;

/** Out of sight, these are signs of other work too: `log_cmd`, `send_msg`, `git_log`. */
export const WORKER_WORDS =
  /run|exec|eval|cmd|command|^trace$|(^|_)(and|or|on|if|do|try|get|set|is|has|add|send|save|parse|read|check|assert|expect|should|git|docker)($|_)/;

/** The last words of a log's name, in lower case and joined by `_`: `build.log`, `$LOG_FILE`, `errorlog.txt`. */
export const LOG_NAME =
  /(^|_)(?!(cata|dia|change|b|pro|epi|back|ana|veri)log)[a-z]*logs?(_?(file|name|path|f|fn|out|output|err|tmp|txt))*$/;

/** A file that ends like this is a log whatever comes before: `log.$date.txt`, but not `log.sh`. */
export const LOG_START =
  /^log(file)?(_|$)(?!.*(?<![a-z])(sh|bash|py|pl|conf|cfg|config|ini|json|xml|ya?ml|dir|pid|lock)$)/;

export const LOG_FOLDER = /(^|\/)var\/log\//;

/** What is written here is seen by a person, or by nobody. */
export const TERMINALS = /^\/dev\/(stderr|null|tty\w*|console|kmsg|fd\/2)$/;

/** A prompt that asks for a glob: "Which files (wildcards allowed)?", "Name, such as *.csv". */
export const PROMPT_FOR_GLOB =
  /wild ?-?card|\bglob|\bpatterns?\b|\bmask\b(?<!(net|subnet) mask)|\*\.\w|\w\.\*|通配/i;

/** A prompt that asks for several words: "Hosts, separated by spaces", "Package(s)". */
export const PROMPT_FOR_LIST =
  /(space|blank)s?[- ](separated|delimited|between)|(separat|seperat|delimit)\w* (\w+ ){0,3}(by|with|using) (an? )?(white ?)?(space|blank)|\blist of\b(?!.*comma)|one or more(?!.*comma)|\w\(s\)(?!.*comma)|\b(keywords|search terms)\b|空格/i;

/** What a prompt rules out is not asked for: "no wildcards". */
export const PROMPT_FORBIDS =
  /\b(no|without|not)( \w+)? (wild ?cards?|globs?|patterns?)|(from|in) the list of|comma[- ]separated list of/gi;

/** A comment that asks for an expansion to stay bare: "do not quote $opts", "word splitting is intended". */
export const NO_QUOTES =
  /(n'?t|not|never) (be |double[- ])?q(uo|ou)t(e|ed|ing)\b|\bno quot(es|ing)\b|(intentionally|deliberately|leave|left) (\S+ )?unquoted|unquoted (on purpose|intentionally|deliberately)|(want|need|rely on|intentional|intended) (word[- ]?)?splitting|splitting is (intended|intentional|wanted|desired|deliberate)/i;

/** A helper that runs a command and passes if it fails: `fails`, `test_must_fail`. */
export const EXPECTS_FAILURE = /^x?fails$|(must|should|expect|assert)_?fail/i;

/** A comment that says why a `read` has no `-r`. */
export const COMMENT_ON_ESCAPES = /(^|\s)#.*(backslash|continu(ation|ed)|escap|\s-r\b)/i;
