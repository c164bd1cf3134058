#: prints a
#!/bin/bash
home="~"
echo a > "$home/f"
[[ -d "~" ]] && cat f
