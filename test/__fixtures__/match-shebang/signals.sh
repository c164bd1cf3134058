#: prints caught
#!/bin/sh
trap 'echo caught' SIGUSR1 SIGTERM
kill -USR1 $$
