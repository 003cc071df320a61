/**
 * The {@code tingwen} command. Each subcommand parses, calls a library and prints. Results go to
 * standard output in UTF-8, and progress, warnings and errors to standard error. The exit code is 0
 * for success, 1 for failure and 2 for wrong usage.
 */
@NullMarked
package org.tingwen.cli.command;

import org.jspecify.annotations.NullMarked;
