#!/bin/bash
show [``] a$()b
