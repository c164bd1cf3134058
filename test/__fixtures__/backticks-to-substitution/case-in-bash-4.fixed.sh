#!/bin/bash
show $(case a in a) echo b;; esac)
