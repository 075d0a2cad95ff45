/** Loaded before the command line, to make it take its piped standard error for a terminal. */
process.stderr.isTTY = true;
process.env.TERM = 'xterm';
