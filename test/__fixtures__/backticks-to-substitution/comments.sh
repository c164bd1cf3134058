#: left it ends in a comment
#!/bin/bash
show a `# why` b
