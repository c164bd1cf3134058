#!/bin/bash
report() {
  report_cmd() { show "$1" | cat; }
  report_cmd "$@"
}
report 'a b'
