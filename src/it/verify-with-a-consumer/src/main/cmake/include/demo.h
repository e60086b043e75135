#pragma once

int demo_digest(const char *text);
int demo_report(const char *text);
