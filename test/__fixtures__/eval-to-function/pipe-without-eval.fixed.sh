#!/bin/bash
cmd() { show a | tr a A; }
cmd
