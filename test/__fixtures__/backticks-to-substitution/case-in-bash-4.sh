#: bash 4.0
#!/bin/bash
show `case a in a) echo b;; esac`
