#: prints [1][2]
#!/bin/bash
echo "1 2" | read -r a b
echo "[$a][$b]"
