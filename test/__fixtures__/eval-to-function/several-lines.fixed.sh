#!/bin/bash
steps() {
  show a # first
  show b
}
steps
