# The paper's algorithms, and ours. Only base_case.cpp may use a classical solver, and none may use spec/.
set(proved beyond/doubling.cpp beyond/untied_answer.cpp
           paper/block_search.cpp paper/compare.cpp beyond/least_window.cpp paper/rotation.cpp paper/sampling.cpp paper/search_first.cpp beyond/tournament.cpp)
set(tested beyond/scheduled_minimum.cpp
           beyond/alignments.cpp base_case.cpp paper/benzenoid.cpp paper/cycles.cpp paper/matching.cpp paper/minimum.cpp planning.cpp
           stages.cpp paper/tree.cpp)
lmsr_library(algorithms ${proved} ${tested})
target_link_libraries(lmsr_algorithms PUBLIC lmsr_machine PRIVATE lmsr_classical fmt::fmt)
target_compile_definitions(lmsr_algorithms PRIVATE LMSR_QUANTUM_ALGORITHM)  # See off_limits.hpp.
# A proved file is never compiled together with another kind, whose names the verifier does not see.
set_target_properties(lmsr_algorithms PROPERTIES UNITY_BUILD_MODE GROUP)
set_source_files_properties(${proved} PROPERTIES UNITY_GROUP proved)
set_source_files_properties(${tested} PROPERTIES UNITY_GROUP tested)
