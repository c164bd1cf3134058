#: held cut down to nothing
#!/bin/bash
q=a
show ${q#a} ${q/a/}
show "d/$q"
