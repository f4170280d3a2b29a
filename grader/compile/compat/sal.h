// Annotations for Microsoft's code analysis, which mean nothing to a compiler.
#pragma once
#pragma GCC system_header

#define _In_
#define _In_z_
#define _In_opt_
#define _In_opt_z_
#define _Out_
#define _Out_opt_
#define _Outptr_
#define _Inout_
#define _Inout_z_
#define _Inout_opt_
#define _Ret_maybenull_
#define _Ret_z_
#define _Check_return_
#define _Printf_format_string_
#define _Use_decl_annotations_
#define _In_reads_(...)
#define _In_reads_bytes_(...)
#define _Out_writes_(...)
#define _Out_writes_z_(...)
#define _Out_writes_bytes_(...)
#define _Inout_updates_(...)
#define _Success_(...)
#define _Analysis_assume_(...)
