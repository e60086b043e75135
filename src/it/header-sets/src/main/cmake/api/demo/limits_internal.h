#pragma once

#define DEMO_LIMIT 40
