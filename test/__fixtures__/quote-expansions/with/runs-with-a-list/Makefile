all:
	@./tools/add.sh "web1 web2"
