# Searches as gates: their builder, their costs, an interpreter, a runner and OpenQASM.
lmsr_library(circuits builder.cpp circuit.cpp coherent.cpp counter.cpp gate_cost.cpp gate_level.cpp qasm.cpp runner.cpp)
target_link_libraries(lmsr_circuits PUBLIC lmsr_machine PRIVATE fmt::fmt hwy::hwy)
# Highway includes this file once for each instruction set.
set_source_files_properties(runner.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
