#include <lmsr.h>

int main(void) { return (int)lmsr_least_rotation("banana", 6); }
