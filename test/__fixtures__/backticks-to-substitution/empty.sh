#: left it runs no command
#!/bin/bash
echo "see ``this``" "a"`
  `"b"
