#: prints <d/a\b >
#!/bin/sh
mkdir d; touch 'd/a\b '
find d -type f | sort | while read f; do show "$f"; done
