// Every header of this folder includes this one.
#pragma once

#ifdef LMSR_QUANTUM_ALGORITHM
#error "An algorithm sees only the machine. With the simulator it could peek at its input."
#endif
