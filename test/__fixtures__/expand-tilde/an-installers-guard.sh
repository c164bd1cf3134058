#: prints there already
#!/bin/bash
mkdir ~/tool
if [ ! -d "~/tool" ]; then
  touch tool.zip
  rm tool.zip
  echo installed
else
  echo there already
fi
