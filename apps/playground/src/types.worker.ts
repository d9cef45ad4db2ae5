import "@sheaf/ui/types.worker";
