#!/bin/bash
sizes="1 2"
name=sizes
touch "$name"
show ${!name}
