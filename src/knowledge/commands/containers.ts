import type { CommandTable } from "./schema.ts";

const ATTACHES = { "-i --interactive --stdin": { input: "attached" } } as const;
const FOLLOWS = { "-f --follow": { neverEnds: true } } as const;
const SSH = { input: "greedy", takes: { code: "-c --command" } } as const;
const IMAGE = /^(\w[\w.-]*|\0)(\/[\w.\0-]+)*:[\w.\0-]+$|^\w[\w.-]*(\/[\w.\0-]+)+$/;

/** A Go template or a JSONPath that walks down to one field. */
const TEMPLATE = {
  given: /^(?:-\w|--\w+=)?(?:jsonpath=|go-template=)?(\{.*\})$/,
  lines: /range|json|\*|\.\.|\?\(|\\n|\d?:\d?\]|(s|Env|Cmd|Entrypoint)(?<!ss|us)\s*\}/,
  fields: /\} +\{/,
};

const LISTING = {
  prints: "list",
  effect: "looks",
  takes: { one: "-f -n --filter --format --last" },
  with: { "-q --quiet": { prints: "names" } },
} as const;
const INSPECT = {
  effect: "looks",
  printsFor: "operand",
  format: TEMPLATE,
  takes: { one: "-f --format --type" },
} as const;
const RUN = {
  launchesAfter: 1,
  firstOperandLooks: IMAGE,
  takes: {
    one: `-a -c -e -h -l -m -p -u -v -w --add-host --cap-add --cap-drop --cpus --device --dns --entrypoint --env --expose --gpus
      --group-add --hostname --ip --ipc --label --link --log-driver --log-opt --memory --mount --name --net --network --pid
      --platform --publish --pull --restart --runtime --security-opt --shm-size --sysctl --tmpfs --ulimit --user --userns
      --volume --volumes-from --workdir`,
    path: "--env-file --cidfile",
  },
  with: { ...ATTACHES, "-d --detach": { prints: "word", input: "none" } },
} as const;
const EXEC = {
  launchesAfter: 1,
  takes: { one: "-e -u -w --env --user --workdir", path: "--env-file" },
  with: ATTACHES,
} as const;
const BUILD = {
  takes: {
    one: "-t -o --tag --build-arg --target --platform --label --network --cache-from --cache-to --secret --output --progress",
    path: "-f --file --iidfile",
  },
  with: { "-q --quiet": { prints: "word" } },
} as const;
const LOGS = { effect: "looks", takes: { one: "-n --tail --since --until" }, with: FOLLOWS } as const;
const COMPOSE = {
  isRemote: true,
  takes: { path: "-f --file --env-file --project-directory", one: "-p --project-name --profile" },
  subcommands: {
    "ps images": LISTING,
    logs: LOGS,
    "exec run": { takes: EXEC.takes, launchesAfter: 1, input: "attached" },
  },
} as const;
const DOCKER = {
  "ps images ls list": LISTING,
  inspect: INSPECT,
  run: RUN,
  exec: EXEC,
  build: BUILD,
  logs: LOGS,
  "stop restart": { takes: { one: "-t --time" } },
  kill: { takes: { one: "-s --signal" } },
  tag: { operands: ["one", "one"], needsOperands: 2 },
  "pull push": { operands: ["one"], needsOperands: 1, takes: { one: "--platform" } },
  cp: { operands: ["one", "one"], needsOperands: 2 },
  "save export": { takes: { path: "-o --output" } },
  load: { takes: { path: "-i --input" } },
} as const;

/** Containers, virtual machines and clouds. */
export const CONTAINERS: CommandTable = {
  "docker podman nerdctl": {
    isRemote: true,
    takes: { one: "-H -c -l --host --context --log-level", path: "--config" },
    subcommands: {
      ...DOCKER,
      create: { ...RUN, prints: "word" },
      "container image buildx": { subcommands: DOCKER },
      "volume network": {
        subcommands: {
          "ls list": LISTING,
          inspect: INSPECT,
          create: { takes: { one: "-d -o --driver --opt --label --subnet" } },
        },
      },
      login: { takesInputAs: "syntax", takes: { one: "-u -p --username --password" } },
      events: { neverEnds: true },
      compose: COMPOSE,
    },
  },
  "docker-compose": COMPOSE,
  "kubectl oc": {
    isRemote: true,
    sharesOptions: true,
    takes: {
      one: "-n -o -l --namespace --context --cluster --output --selector --field-selector --timeout --type --image --replicas --for",
      path: "--kubeconfig",
    },
    subcommands: {
      get: {
        prints: "list",
        effect: "looks",
        format: TEMPLATE,
        takes: { path: "-f" },
        with: { "-w --watch": { neverEnds: true } },
      },
      "apply create delete replace diff": {
        takes: { path: "-f -k --filename", one: "--from-literal --from-file" },
      },
      patch: { takes: { one: "-p --patch" } },
      "run exec": { launchesAfter: 1, takes: { one: "-c --container" }, with: ATTACHES },
      logs: { ...LOGS, takes: { one: "-c --container --tail --since" } },
      config: { subcommands: { "current-context": { prints: "word" } } },
    },
  },
  helm: {
    takes: {
      one: "-n --namespace --set --set-string --kube-context --timeout --repo",
      path: "-f --values --kubeconfig",
    },
  },
  vagrant: { isRemote: true, subcommands: { ssh: SSH } },
  gcloud: {
    sharesOptions: true,
    takes: { one: "--project --zone --region --format --filter --account" },
    subcommands: { compute: { subcommands: { ssh: { ...SSH, isRemote: true } } } },
  },
  aws: {
    matchesOperands: true,
    takes: {
      one: "--region --profile --output --endpoint-url --bucket --key --acl",
      pattern: "--query --exclude --include",
    },
    with: { "--query": { printsQuotes: true }, "--output=text": { printsQuotes: false } },
  },
  az: {
    takes: {
      one: "-g -n -o -l --resource-group --name --output --location --subscription",
      pattern: "--query",
    },
    with: { "--query": { printsQuotes: true }, "-o=tsv --output=tsv": { printsQuotes: false } },
  },
  openstack: { takes: { one: "-f -c --format --column --os-cloud --os-region-name --project --domain" } },
  "ansible ansible-playbook": {
    takes: { one: "-i -e -l -u -t --inventory --extra-vars --limit --user --tags", path: "--private-key" },
  },
  adb: {
    joinsWords: true,
    isRemote: true,
    takes: { one: "-s -H -P -t" },
    subcommands: { shell: { input: "greedy", optionsEndAfter: 1, with: { "-n": { input: "none" } } } },
  },
  "qemu-img": { takes: { one: "-f -F -O -o", path: "-b" } },
  "terraform packer virsh lxc pct qm gsutil rclone VBoxManage": {},
};
