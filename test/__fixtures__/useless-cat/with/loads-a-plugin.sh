. "$HOME/plugin.sh$SUFFIX"
