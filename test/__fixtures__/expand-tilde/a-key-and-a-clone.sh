#: prints ready
#!/bin/bash
key="~/key" checkout="~/src"
touch ~/key
chmod 600 "$key" && echo ready
deploy() {
  ssh -i "$key" host true
  git clone "$1" "$checkout"
}
