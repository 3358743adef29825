! The routines with which Abaqus/Standard and Abaqus/Explicit end a job.
subroutine xit()
  stop 11
end subroutine xit

subroutine xplb_exit()
  stop 12
end subroutine xplb_exit
