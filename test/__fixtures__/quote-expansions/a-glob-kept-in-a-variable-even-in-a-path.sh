#!/bin/bash
mkdir d; touch d/a.log d/b.log
pat='*.log'
show d/$pat
