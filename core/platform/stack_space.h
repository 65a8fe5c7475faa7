// alloca(), whose header differs from system to system.
#pragma once

#if __has_include(<alloca.h>)
#include <alloca.h>
#else
#include <malloc.h>
#endif
