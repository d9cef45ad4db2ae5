import "@sheaf/ui/remote.worker";
