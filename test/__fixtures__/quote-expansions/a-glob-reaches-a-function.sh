#!/bin/bash
mkdir d; touch d/a.log d/b.log
count() { show d/$1; }
count '*.log'
