#: prints <test data.csv>
#: prints <src file.txt>
#!/bin/sh
data_file="test data.csv"
show $data_file
src_file="src file.txt"
show $src_file
