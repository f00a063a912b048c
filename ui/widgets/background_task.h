#pragma once

#include "core/base/background_task.h"
