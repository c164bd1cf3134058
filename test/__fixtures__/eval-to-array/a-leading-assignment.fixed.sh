#!/bin/bash
cmd=(env GREETING=hi printenv GREETING)
"${cmd[@]}"
