import type { CommandTable } from "./schema.ts";

const REMOTE_SHELL = {
  operands: ["words", "code"],
  firstOperandLooks: /^[\w\0.-]+@[\w\0.-]+$/,
  optionsEndAfter: 2,
  isRemote: true,
  joinsWords: true,
  input: "greedy",
  stopsReading: "-n",
} as const;
const COPY_OPTIONS = { one: "-c -D -J -l -o -P -S -X", path: "-i -F" } as const;
const LOOKS = { effect: "looks" } as const;

export const NETWORK: CommandTable = {
  ssh: {
    ...REMOTE_SHELL,
    expandsTilde: true,
    takes: { one: "-b -B -c -D -e -I -J -l -L -m -o -O -p -Q -R -S -w -W", path: "-i -E -F" },
    with: { "-n -f -N -G -O -V -Q": { input: "none" }, "-t": { asksForTerminal: true } },
  },
  rsh: { ...REMOTE_SHELL, takes: { one: "-l" }, with: { "-n": { input: "none" } } },
  scp: {
    takesHostPaths: true,
    operands: ["paths"],
    destination: true,
    needsOperands: 2,
    expandsTilde: true,
    takes: COPY_OPTIONS,
  },
  sftp: { input: "data", isRemote: true, expandsTilde: true, takes: { ...COPY_OPTIONS, path: "-i -F -b" } },
  "ssh-keygen": { takes: { path: "-f -s", one: "-a -b -C -E -F -I -m -n -N -O -P -R -t -V" } },
  "ssh-keyscan": { takes: { one: "-p -t -T", path: "-f" } },
  "ssh-copy-id": { takes: { one: "-p -o" } },
  "ssh-add": { operands: ["paths"], worksBare: true, takes: { one: "-E -e -s -t" } },
  rsync: {
    takesHostPaths: true,
    operands: ["paths"],
    destination: true,
    takes: {
      one: "-e -B -M --rsh --rsync-path --port --timeout --bwlimit --chmod --chown --suffix --max-size --min-size --out-format",
      path: "-T --exclude-from --include-from --files-from --link-dest --backup-dir --log-file --password-file --temp-dir",
      pattern: "-f --exclude --include --filter",
    },
    with: {
      "--del --delete --delete-before --delete-during --delete-delay --delete-after --delete-excluded --remove-source-files":
        { effect: "deletes" },
    },
  },
  curl: {
    needsOperands: 1,
    with: { "-K --config --url": { needsOperands: 0 } },
    takes: {
      path: "-o -D -K -c --output --output-dir --dump-header --config --cookie-jar --cacert --capath --key --netrc-file --unix-socket",
      one: `-A -b -C -d -e -E -F -H -m -Q -r -T -u -U -w -x -X -y -Y -z --header --data --data-raw --data-binary --data-urlencode
        --json --form --user --url --cert --cookie --proxy --noproxy --request --referer --user-agent --upload-file --write-out
        --max-time --connect-timeout --retry --retry-delay --retry-max-time --max-redirs --limit-rate --range --resolve --interface`,
    },
  },
  wget: {
    needsOperands: 1,
    with: { "-i --input-file": { needsOperands: 0 } },
    takes: {
      path: "-O -P -a -i -o --output-document --directory-prefix --output-file --input-file --load-cookies --save-cookies --post-file",
      one: "-e -l -t -T -U -w -B -Q --header --user --password --tries --timeout --user-agent --referer --post-data --limit-rate",
      pattern: "-A -R --accept --reject",
      attached: "-n",
    },
  },
  aria2c: { takes: { path: "-d -i --dir", one: "-o -x -s -j --out" } },
  "nc ncat netcat": { input: "data", takes: { one: "-p -s -w -q -i" }, with: { "-z -d": { input: "none" } } },
  "ftp telnet": { input: "data" },
  sendmail: { input: "data", takes: { one: "-f -F" } },
  "mail mailx": { takes: { one: "-s -a -b -c -r" }, input: "data", takesInputAs: "message" },
  "ping ping6": {
    neverEnds: true,
    takes: { one: "-c -i -I -s -t -w -W" },
    with: { "-c -w": { neverEnds: false } },
  },
  arping: { takes: { one: "-c -I -s -w" } },
  tcpdump: {
    neverEnds: true,
    takes: { one: "-c -i -s", path: "-r -w" },
    with: { "-c -r": { neverEnds: false } },
  },
  dig: { ...LOOKS, takes: { one: "-b -p -q -t -x", path: "-f -k" } },
  host: { ...LOOKS, takes: { one: "-t -W" } },
  ip: {
    style: "words",
    takes: { one: "-f -n -family -netns" },
    subcommands: {
      monitor: { neverEnds: true },
      "a addr address l link r route ro rule neigh tunnel tuntap": {
        keywords: "dev via src mtu master table metric name netns label scope peer brd broadcast",
      },
    },
  },
  "iptables ip6tables": {
    takes: {
      list: "-A -C -D -I",
      one: `-N -P -t -p -s -d -i -o -j -g -m --table --protocol --source --destination --jump --match --dport --sport
        --dports --sports --state --ctstate --to --to-destination --to-source --to-ports --comment`,
    },
  },
  route: { style: "words", keywords: "gw netmask metric dev mss" },
  "netstat ss nslookup traceroute whois": LOOKS,
  "ifconfig ifup ifdown ethtool brctl nft ufw firewall-cmd nmcli iw socat nmap ovs-vsctl": {},
};
