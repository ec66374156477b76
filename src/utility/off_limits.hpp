// Every header of the interpreters that see the input includes this one.
#pragma once

#ifdef LMSR_QUANTUM_ALGORITHM
#error "An algorithm sees only the machine. With the simulator it could peek at its input."
#endif
