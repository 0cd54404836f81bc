// The commands of the script language. engine.c has the table, which checks their usage.
#ifndef TYACONF_ENGINE_COMMANDS_H
#define TYACONF_ENGINE_COMMANDS_H

#include "engine/state.h"

// run_commands.c
Command command_exec, command_wait, command_kill, command_status, command_stdin, command_ttyin;
Command command_skip, command_stop;

// check_commands.c
Command command_cmp, command_cmpenv, command_exists, command_grep;
Command command_stdout, command_stderr, command_ttyout;

// file_commands.c
Command command_cd, command_chmod, command_cp, command_env, command_mkdir, command_mv, command_rm;
Command command_expand, command_symlink, command_unescape, command_unix2dos, command_unquote;

// For a command that finds its arguments wrong: fails with its usage.
bool command_usage(Engine *engine, const char *name);

#endif
