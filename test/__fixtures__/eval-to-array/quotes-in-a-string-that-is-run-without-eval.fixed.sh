#!/bin/bash
cmd=(show -arg "date time")
"${cmd[@]}"
