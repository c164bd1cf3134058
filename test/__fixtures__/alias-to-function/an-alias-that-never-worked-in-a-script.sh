#: prints hello there
#!/bin/bash
alias hi='echo hello'
hi there
