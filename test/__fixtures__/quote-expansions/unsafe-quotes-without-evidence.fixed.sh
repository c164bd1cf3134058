#!/bin/bash
show "$THING"
