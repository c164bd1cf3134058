#: held replaced by a mock
#!/bin/bash
mock printf
echo -n kept
